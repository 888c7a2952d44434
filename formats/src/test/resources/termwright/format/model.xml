<?xml version="1.0"?>
<?xml-stylesheet type="text/xsl" href="missing.xsl"?>
<problem type="termination"><trs><rules>
<rule><lhs><funapp><name>&lt;=</name><arg><var>x</var></arg>
<arg><funapp><name>é</name></funapp></arg></funapp></lhs>
<rhs><var>x</var></rhs></rule></rules>
<signature><funcsym><name>&lt;=</name><arity>2</arity><theory>C</theory></funcsym>
<funcsym><name>é</name><arity>0</arity></funcsym></signature>
</trs><strategy>FULL</strategy>
<metainformation><author>A <b>café</b></author></metainformation></problem>
