def log = new File(basedir, 'build.log').text
assert new File(basedir, 'target/app-1.0.jar').isFile()
assert log.contains('Nothing to compile: app-1.0.jar is up to date')
assert log.contains('Hello, Maven')
assert log.contains('picocli 4')
assert log.contains('arguments: first+second')
assert log.contains('forgiven: 0')
assert log =~ /\[ERROR\] .*main_test\.monkey:5: TestGreeting: expected "Goodbye", but got "Hello, Maven"/
assert log.contains('Monkey tests are skipped')
