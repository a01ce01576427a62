"""Reads the worked examples and compares their figures with what the scripts give. It reads no formula."""
