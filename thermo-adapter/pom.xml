<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.calorix</groupId>
    <artifactId>calorix-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>calorix-thermo-adapter</artifactId>
  <description>Water, built-in liquids and gases, user fluids and CoolProp</description>

  <dependencies>
    <dependency>
      <groupId>org.calorix</groupId>
      <artifactId>calorix-plugin-api</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.calorix</groupId>
      <artifactId>calorix-contract-kit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- A second opinion on water. At 50 microseconds a flash it is too slow to calculate with. -->
    <dependency>
      <groupId>com.hummeling</groupId>
      <artifactId>if97</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
