<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">379.5</MDI>
      <MDI key="STATISTICS_MEAN">365</MDI>
      <MDI key="STATISTICS_MINIMUM">350.5</MDI>
      <MDI key="STATISTICS_STDDEV">8.6554414483992</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
