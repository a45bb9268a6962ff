"""What joins the elements of a design: the links between them, the loads from the site and the load path."""
