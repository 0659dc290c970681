def name = "Ann";
