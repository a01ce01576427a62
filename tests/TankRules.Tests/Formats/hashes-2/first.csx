return depths[0];
