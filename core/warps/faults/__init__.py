"""Faults: their surfaces, how they meet, and the warp that takes their offsets back."""
