"""What users keep: versioned files and links. Every later release must open what an earlier one wrote."""
