<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>certiprime</groupId>
    <artifactId>certiprime-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>certiprime-audit</artifactId>
  <name>Certiprime audit</name>
  <description>Checks the claims that cryptographic parameters imply.</description>

  <dependencies>
    <dependency>
      <groupId>certiprime</groupId>
      <artifactId>certiprime-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
      <version>1.87</version>
    </dependency>
  </dependencies>
</project>
