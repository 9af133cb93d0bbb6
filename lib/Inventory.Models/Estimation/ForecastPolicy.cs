using Inventory.Models.Simulation;

namespace Inventory.Models.Estimation;

/// <summary>
/// A (Q,R) policy whose reorder point is the AR(1) forecast of lead-time demand plus a fixed safety stock.
/// </summary>
public sealed class ForecastPolicy : Policy
{
    private readonly double batch;
    private readonly double meanDemand;
    private readonly double meanReorderPoint;

    // φ + φ² + … + φᴸ: how much of the latest period's excess demand returns within a lead time.
    private readonly double response;

    /// <summary>
    /// For demand that comes once a period. With no correlation it is the ordinary fixed reorder point.
    /// </summary>
    public ForecastPolicy(double orderQuantity, DemandParameters demand, int leadTime, double safetyStock)
    {
        batch = Require.Positive(orderQuantity, "The order quantity");
        meanDemand = demand.Mean;
        meanReorderPoint = demand.Over(leadTime).Mean + Require.Finite(safetyStock, "The safety stock");
        response = demand.Correlation * (1 - Math.Pow(demand.Correlation, leadTime)) / (1 - demand.Correlation);
    }

    internal override PositionRange? Positions => new(meanReorderPoint, meanReorderPoint + batch);

    /// <summary>The reorder point after a period with this demand.</summary>
    public double ReorderPoint(double lastDemand) => meanReorderPoint + (response * (lastDemand - meanDemand));

    /// <inheritdoc/>
    public override double Order(StockState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return WholeBatches(state, ReorderPoint(state.LastDemand), batch);
    }

    internal override double OrdersIn(double quantity) => Math.Round(quantity / batch);
}
