"""What differs between two builds, folders or files."""
