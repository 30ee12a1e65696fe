<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.accrue</groupId>
    <artifactId>accrue</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>fitter</artifactId>
  <name>accrue fitter</name>
  <description>Observations in, fitted accumulation models out</description>

  <dependencies>
    <!-- For the inverse error function. POI brings the same version to the pipeline. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>accrue-fitter</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Compiled apart: javac always warns of an incubating module, which -Werror would make fatal. -->
          <execution>
            <id>vector</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/vector</root>
              </compileSourceRoots>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>${vectorChecks}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The sources and Javadoc jars. -Dquick leaves them out, unless -Pdist is given. -->
    <profile>
      <id>dist</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <!-- After compiling, so that it reaches only the sources jar. -->
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.0</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>src/main/vector</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <sourceFileIncludes>
                <include>org/accrue/fitter/pattern/*.java</include>
                <include>org/accrue/fitter/model/Model.java</include>
                <include>org/accrue/fitter/model/ModelKind.java</include>
                <include>org/accrue/fitter/model/Depths.java</include>
                <include>org/accrue/fitter/model/TreeProcess.java</include>
                <include>org/accrue/fitter/method/*.java</include>
                <include>org/accrue/fitter/summary/Pathways.java</include>
                <include>org/accrue/fitter/summary/Path.java</include>
                <include>org/accrue/fitter/summary/Transition.java</include>
                <include>org/accrue/fitter/summary/Prediction.java</include>
                <include>org/accrue/fitter/resampling/*.java</include>
                <include>org/accrue/fitter/runtime/Progress.java</include>
                <include>org/accrue/fitter/runtime/LimitException.java</include>
              </sourceFileIncludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
