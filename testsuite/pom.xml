<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.monkeyc</groupId>
    <artifactId>monkeyc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>monkeyc-testsuite</artifactId>
  <name>monkeyc test suite</name>
  <description>Tests that compile and run whole programs.</description>

  <dependencies>
    <dependency>
      <groupId>org.monkeyc</groupId>
      <artifactId>monkeyc-compiler</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.monkeyc</groupId>
      <artifactId>monkeyc-web</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
