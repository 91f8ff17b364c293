"""Speed and accuracy beside other tools. Start them with `benchmarks/run`."""
