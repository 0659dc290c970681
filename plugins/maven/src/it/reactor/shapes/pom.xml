<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>shapes</artifactId>
  <version>1.0</version>
  <packaging>monkey-app</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.monkeyc</groupId>
        <artifactId>monkeyc-maven-plugin</artifactId>
        <version>@project.version@</version>
        <extensions>true</extensions>
        <!-- The goals check and test need these options too. -->
        <executions>
          <execution>
            <id>default-package</id>
            <configuration>
              <library>true</library>
              <libraryPackage>com.example.shapes</libraryPackage>
              <defines>
                <SIDES>4</SIDES>
              </defines>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
