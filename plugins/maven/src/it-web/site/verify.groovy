assert new File(basedir, 'target/web/program.wasm').isFile()
assert new File(basedir, 'target/web/index.html').text.contains('<title>site</title>')
assert new File(basedir, 'target/web/data1.bin').getText('ISO-8859-1').contains('Hello from a resource')
assert new File(basedir, 'build.log').text.contains('Nothing to compile: web is up to date')
