<?xml version="1.0" encoding="UTF-8"?>
<phyloxml xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.phyloxml.org http://www.phyloxml.org/1.10/phyloxml.xsd" xmlns="http://www.phyloxml.org">
<phylogeny rooted="true">
<clade><name>n1</name><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n2</name><branch_length>0.148553</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t01</name><branch_length>0.851447</branch_length><binary_characters><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property></clade>
<clade><name>n3</name><branch_length>0.034771</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n4</name><branch_length>0.0426466</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t02</name><branch_length>0.774029</branch_length><binary_characters><present><bc>a</bc><bc>b</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">110</property></clade>
<clade><name>n5</name><branch_length>0.377536</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n6</name><branch_length>0.186452</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n7</name><branch_length>0.05235</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t03</name><branch_length>0.157691</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t04</name><branch_length>0.157691</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">1?0</property></clade></clade>
<clade><name>t05</name><branch_length>0.210041</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade>
<clade><name>n8</name><branch_length>0.300088</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t06</name><branch_length>0.0964051</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t07</name><branch_length>0.0964051</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade></clade></clade>
<clade><name>n9</name><branch_length>0.094099</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n10</name><branch_length>0.0564575</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t08</name><branch_length>0.666119</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">10?</property></clade>
<clade><name>n11</name><branch_length>0.645401</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">110</property>
<clade><name>t09</name><branch_length>0.0207187</branch_length><binary_characters><present><bc>a</bc><bc>b</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">110</property></clade>
<clade><name>t10</name><branch_length>0.0207187</branch_length><binary_characters><present><bc>a</bc><bc>b</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">110</property></clade></clade></clade>
<clade><name>n12</name><branch_length>0.380075</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t11</name><branch_length>0.342502</branch_length><binary_characters></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">???</property></clade>
<clade><name>n13</name><branch_length>0.0938574</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t12</name><branch_length>0.248645</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">10?</property></clade>
<clade><name>n14</name><branch_length>0.0594271</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t13</name><branch_length>0.189218</branch_length><binary_characters><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">??0</property></clade>
<clade><name>n15</name><branch_length>0.0368489</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n16</name><branch_length>0.119651</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n17</name><branch_length>0.0084334</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t14</name><branch_length>0.0242844</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t15</name><branch_length>0.0242844</branch_length><binary_characters><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property></clade></clade>
<clade><name>t16</name><branch_length>0.0327178</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade>
<clade><name>t17</name><branch_length>0.152369</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade></clade></clade></clade></clade></clade></clade>
<clade><name>n18</name><branch_length>0.36276</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n19</name><branch_length>0.22075</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n20</name><branch_length>0.0520501</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n21</name><branch_length>0.0991687</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t18</name><branch_length>0.265271</branch_length><binary_characters><present><bc>a</bc><bc>c</bc></present></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">1?1</property></clade>
<clade><name>t19</name><branch_length>0.265271</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade>
<clade><name>t20</name><branch_length>0.364439</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">1?0</property></clade></clade>
<clade><name>t21</name><branch_length>0.416489</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade>
<clade><name>n22</name><branch_length>0.426672</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>n23</name><branch_length>0.0403754</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t22</name><branch_length>0.170192</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t23</name><branch_length>0.170192</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">1?0</property></clade></clade>
<clade><name>t24</name><branch_length>0.210568</branch_length><binary_characters><present><bc>a</bc></present><absent><bc>b</bc><bc>c</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade></clade></clade>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">a</property>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">b</property>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">c</property>
</phylogeny>
</phyloxml>
