"""Beds and veins, as surfaces and thicknesses between them."""
