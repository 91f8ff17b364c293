<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">409.5</MDI>
      <MDI key="STATISTICS_MEAN">402.5</MDI>
      <MDI key="STATISTICS_MINIMUM">395.5</MDI>
      <MDI key="STATISTICS_STDDEV">4.3204937989386</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
