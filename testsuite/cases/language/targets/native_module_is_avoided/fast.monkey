Import "fast.cpp"

Extern
Function Kind:String()="fast::kind"
