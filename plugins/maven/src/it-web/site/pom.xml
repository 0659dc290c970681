<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>site</artifactId>
  <version>1.0</version>
  <packaging>monkey-app</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.monkeyc</groupId>
        <artifactId>monkeyc-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
