<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.monkeyc</groupId>
    <artifactId>monkeyc-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>monkeyc-tools</artifactId>
  <packaging>pom</packaging>
  <name>monkeyc tools</name>
  <description>What the optional tools share. Each sets the property "tool" to the name of its folder.</description>

  <!-- Every build reads these poms, so they import no BOM: that would be a download for a tool not asked for. -->
  <modules>
    <module>editor</module>
    <module>resolver</module>
    <module>web</module>
  </modules>

  <properties>
    <tool.lib>${project.basedir}/../target/lib/${tool}</tool.lib>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.monkeyc</groupId>
      <artifactId>monkeyc-compiler</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <outputDirectory>${tool.lib}</outputDirectory>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>libraries</id>
              <phase>package</phase>
              <goals>
                <goal>copy-dependencies</goal>
              </goals>
              <configuration>
                <outputDirectory>${tool.lib}</outputDirectory>
                <includeScope>runtime</includeScope>
                <stripVersion>true</stripVersion>
                <overWriteReleases>true</overWriteReleases>
                <silent>true</silent>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
