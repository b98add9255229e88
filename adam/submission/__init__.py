"""What goes to a regulator beside the datasets: define.xml, the spec workbook, and the package."""
