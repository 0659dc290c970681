<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>@ARTIFACT@</artifactId>
  <version>1.0</version>
  <packaging>monkey-app</packaging>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.monkeyc</groupId>
        <artifactId>monkeyc-maven-plugin</artifactId>
        <version>@VERSION@</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
