"""What beams, columns and sheathing share: the use of the floor or roof that they carry."""
