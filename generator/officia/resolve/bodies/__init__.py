"""Other officials, under the bodies that they represent (11.2.2.21.5)."""
