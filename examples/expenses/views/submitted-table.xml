<view type="table" model="SubmittedBill" name="submittedTable">
  <field data="title" />
  <field data="project" />
  <field data="spentOn" />
  <field data="amount" />
  <field data="receipt" />

  <!-- For the checked rows. -->
  <action name="accept" emphasis="primary" />
  <action name="reject" />

  <template slot="rowActions">
    <action name="accept" />
    <action name="reject" />
  </template>
</view>
