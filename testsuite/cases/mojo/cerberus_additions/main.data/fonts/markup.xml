<font>
  <common lineHeight="10" base="8" pages="1"/>
  <pages><page id="0" file="sheet.png"/></pages>
  <chars count="2">
    <char id="65" x="0" y="0" width="8" height="8" xoffset="0" yoffset="0" xadvance="10" page="0"/>
    <char id="66" x="8" y="0" width="8" height="8" xoffset="1" yoffset="2" xadvance="12" page="0"/>
  </chars>
</font>
