def runtime = new File(localRepositoryPath, 'org/monkeyc/monkey-runtime').listFiles()
        .findAll { it.directory }
        .collect { new File(it, "monkey-runtime-${it.name}.jar") }
def urls = ([new File(basedir, 'target/library-1.0.jar')] + runtime).collect { it.toURI().toURL() } as URL[]
def loader = new URLClassLoader(urls, ClassLoader.platformClassLoader)
assert loader.loadClass('com.example.Fence').getMethod('length').invoke(null) == 20
