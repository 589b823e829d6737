<view type="gallery" model="Project" name="projectGallery" title="Projects">
  <!-- Both widgets are the module's own: see ../widgets. -->
  <template slot="gallery" widget="projectCards" />

  <template slot="fields">
    <field data="budget" />
    <field data="remaining" />
    <field data="reimbursed" widget="meter" of="budget" label="Budget used" span="12" />
  </template>
</view>
