"""What the cells of people's files mean: numbers and dates however they are spelt, and datasets however stored."""
