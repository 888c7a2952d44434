<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>termwright</groupId>
    <artifactId>termwright</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>termwright-certificates</artifactId>
  <description>Proofs as certificates in CPF, which CeTA checks</description>

  <dependencies>
    <dependency>
      <groupId>termwright</groupId>
      <artifactId>termwright-completion</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>termwright</groupId>
      <artifactId>termwright-terms</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
