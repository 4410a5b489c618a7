"""What starts and times the contestants.

It imports only the standard library: Linux counts a parent's memory into its child's peak, so
whatever loads data runs as one of `scripts/`, in a process of its own.
"""
