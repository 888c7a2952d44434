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
  <artifactId>termwright-termination</artifactId>
  <description>Termination proofs: their search, and the kernel that checks them</description>

  <dependencies>
    <dependency>
      <groupId>termwright</groupId>
      <artifactId>termwright-searcher</artifactId>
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

  <profiles>
    <!-- Mutation testing of the proof kernel, by its own tests alone. See docs/termination.md. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>termwright.termination.proof.*,termwright.termination.algebra.*,termwright.termination.transformation.*,termwright.termination.ranking.*</targetClasses>
              <targetTests>termwright.termination.proof.*,termwright.termination.algebra.*,termwright.termination.transformation.*,termwright.termination.ranking.*</targetTests>
              <!-- The default mutators, and one that forces each condition to true and to false. -->
              <mutators>DEFAULTS,REMOVE_CONDITIONALS</mutators>
              <!-- Counting work decides when a check stops, and never what it accepts. -->
              <avoidCallsTo>termwright.limits.Budget</avoidCallsTo>
              <jvmArgs>-Xmx512m,-XX:+UseSerialGC,-XX:TieredStopAtLevel=1</jvmArgs>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
