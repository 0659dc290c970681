assert new File(basedir, 'build.log').text =~ /\[ERROR\] .*main\.monkey:2:8: error: .*missing/
assert !new File(basedir, 'target/error-1.0.jar').exists()
