<?xml version="1.0"?>
<target version="1.0">
  <architecture>armv7</architecture>
  <feature name="org.gnu.gdb.arm.core">
    <reg name="r0" bitsize="32"/>
    <reg name="r1" bitsize="32"/>
    <reg name="r2" bitsize="32"/>
    <reg name="r3" bitsize="32"/>
    <reg name="r4" bitsize="32"/>
    <reg name="r5" bitsize="32"/>
    <reg name="r6" bitsize="32"/>
    <reg name="r7" bitsize="32"/>
    <reg name="r8" bitsize="32"/>
    <reg name="r9" bitsize="32"/>
    <reg name="r10" bitsize="32"/>
    <reg name="r11" bitsize="32"/>
    <reg name="r12" bitsize="32"/>
    <reg name="sp" bitsize="32" type="data_ptr"/>
    <reg name="lr" bitsize="32"/>
    <reg name="pc" bitsize="32" type="code_ptr"/>
    <reg name="cpsr" bitsize="32" regnum="25"/>
  </feature>
  <feature name="org.gnu.gdb.arm.vfp">
    <reg name="d0" bitsize="64" type="ieee_double"/>
    <reg name="d1" bitsize="64" type="ieee_double"/>
    <reg name="d2" bitsize="64" type="ieee_double"/>
    <reg name="d3" bitsize="64" type="ieee_double"/>
    <reg name="d4" bitsize="64" type="ieee_double"/>
    <reg name="d5" bitsize="64" type="ieee_double"/>
    <reg name="d6" bitsize="64" type="ieee_double"/>
    <reg name="d7" bitsize="64" type="ieee_double"/>
    <reg name="d8" bitsize="64" type="ieee_double"/>
    <reg name="d9" bitsize="64" type="ieee_double"/>
    <reg name="d10" bitsize="64" type="ieee_double"/>
    <reg name="d11" bitsize="64" type="ieee_double"/>
    <reg name="d12" bitsize="64" type="ieee_double"/>
    <reg name="d13" bitsize="64" type="ieee_double"/>
    <reg name="d14" bitsize="64" type="ieee_double"/>
    <reg name="d15" bitsize="64" type="ieee_double"/>
    <reg name="d16" bitsize="64" type="ieee_double"/>
    <reg name="d17" bitsize="64" type="ieee_double"/>
    <reg name="d18" bitsize="64" type="ieee_double"/>
    <reg name="d19" bitsize="64" type="ieee_double"/>
    <reg name="d20" bitsize="64" type="ieee_double"/>
    <reg name="d21" bitsize="64" type="ieee_double"/>
    <reg name="d22" bitsize="64" type="ieee_double"/>
    <reg name="d23" bitsize="64" type="ieee_double"/>
    <reg name="d24" bitsize="64" type="ieee_double"/>
    <reg name="d25" bitsize="64" type="ieee_double"/>
    <reg name="d26" bitsize="64" type="ieee_double"/>
    <reg name="d27" bitsize="64" type="ieee_double"/>
    <reg name="d28" bitsize="64" type="ieee_double"/>
    <reg name="d29" bitsize="64" type="ieee_double"/>
    <reg name="d30" bitsize="64" type="ieee_double"/>
    <reg name="d31" bitsize="64" type="ieee_double"/>
    <reg name="fpscr" bitsize="32" group="float"/>
  </feature>
</target>
