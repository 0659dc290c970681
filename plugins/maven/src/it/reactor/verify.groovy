def log = new File(basedir, 'build.log').text
assert log.contains('1 passed, 0 failed')
assert log.contains('ran: fence of 20 metres')
assert new File(basedir, 'game/target/surefire-reports/TEST-monkey.xml').text.contains('name="TestFence"')
assert new File(basedir, 'shapes/target/monkeyc/default-check.state').isFile()
assert new File(basedir, 'shapes/target/surefire-reports/TEST-monkey.xml').text.contains('name="TestPerimeter"')
