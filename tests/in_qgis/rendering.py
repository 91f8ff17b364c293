"""What a layer shows. The session in the window imports this, so it needs no pytest."""

from qgis.core import QgsRenderContext


def sections_drawn(layer):
    """The sections of the features that the layer's renderer would draw now."""
    context = QgsRenderContext()
    context.setExpressionContext(layer.createExpressionContext())
    renderer, found = layer.renderer().clone(), set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        if renderer.willRenderFeature(feature, context):
            found.add(feature["section"])
    renderer.stopRender(context)
    return sorted(found)
