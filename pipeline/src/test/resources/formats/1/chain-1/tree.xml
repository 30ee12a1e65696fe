<?xml version="1.0" encoding="UTF-8"?>
<phyloxml xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.phyloxml.org http://www.phyloxml.org/1.10/phyloxml.xsd" xmlns="http://www.phyloxml.org">
<phylogeny rooted="true">
<clade><name>n1</name><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n2</name><branch_length>0.959066</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t01</name><branch_length>0.0409342</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>n3</name><branch_length>0.00126743</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n4</name><branch_length>0.00962934</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t02</name><branch_length>0.0300374</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>n5</name><branch_length>0.0164075</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t03</name><branch_length>0.0136299</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t04</name><branch_length>0.0136299</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">1?0</property></clade></clade></clade>
<clade><name>t05</name><branch_length>0.0396667</branch_length><binary_characters><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property></clade></clade></clade>
<clade><name>n6</name><branch_length>0.589945</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n7</name><branch_length>0.232224</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">101</property>
<clade><name>n8</name><branch_length>0.0933221</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">101</property>
<clade><name>t06</name><branch_length>0.0845095</branch_length><binary_characters><present><bc>feature1</bc><bc>feature3</bc></present><absent><bc>feature2</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">101</property></clade>
<clade><name>t07</name><branch_length>0.0845095</branch_length><binary_characters><present><bc>feature1</bc><bc>feature3</bc></present><absent><bc>feature2</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">101</property></clade></clade>
<clade><name>t08</name><branch_length>0.177832</branch_length><binary_characters><present><bc>feature1</bc><bc>feature3</bc></present><absent><bc>feature2</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">101</property></clade></clade>
<clade><name>n9</name><branch_length>0.274929</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>n10</name><branch_length>0.0263031</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">?00</property>
<clade><name>t09</name><branch_length>0.108824</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t10</name><branch_length>0.108824</branch_length><binary_characters><absent><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">??0</property></clade></clade>
<clade><name>n11</name><branch_length>0.0832647</branch_length><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property>
<clade><name>t11</name><branch_length>0.0518619</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade>
<clade><name>t12</name><branch_length>0.0518619</branch_length><binary_characters><present><bc>feature1</bc></present><absent><bc>feature2</bc><bc>feature3</bc></absent></binary_characters><property ref="accrue:state" datatype="xsd:string" applies_to="node">100</property></clade></clade></clade></clade></clade>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">feature1</property>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">feature2</property>
<property ref="accrue:feature" datatype="xsd:string" applies_to="phylogeny">feature3</property>
</phylogeny>
</phyloxml>
