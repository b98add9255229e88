"""adam init: the first specs of a study, drafted from its data or copied from an example."""
