<?xml version="1.0" encoding="UTF-8"?>
<!-- target/termwright-VERSION.tar.gz -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>contents.xml</componentDescriptor>
  </componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>target/THIRD-PARTY.txt</source>
    </file>
    <file>
      <source>target/termwright.bash</source>
      <outputDirectory>completion</outputDirectory>
    </file>
  </files>
</assembly>
