"""The Processing provider: thin algorithms that read inputs, call the core and write outputs."""
