' The package of opengl.gles11 and opengl.gles20. It declares nothing: import one of those.
