"""What a finished dataset must satisfy before anything is written."""
