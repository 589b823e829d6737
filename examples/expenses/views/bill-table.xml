<view type="table" model="Bill" name="billTable" title="Bills">
  <template slot="fields">
    <field data="title" />
    <field data="project" />
    <field data="spentOn" editable="true" />
    <field data="amount" editable="true" />
    <field data="status" tones="draft:muted, submitted:warning, accepted:success, rejected:danger" />
    <field data="tags" />
  </template>

  <template slot="expand">
    <field data="category" />
    <field data="receipt" />
    <field data="createdAt" />
    <field data="notes" />
  </template>

  <template slot="rowActions" autoFill="true">
    <action name="submit" />
    <action name="accept" />
    <action name="reject" />
  </template>

  <on event="hotkey" key="alt+n" action="create" />
</view>
