<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">412.9</MDI>
      <MDI key="STATISTICS_MEAN">385.61140740741</MDI>
      <MDI key="STATISTICS_MINIMUM">357</MDI>
      <MDI key="STATISTICS_STDDEV">13.911752141583</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
