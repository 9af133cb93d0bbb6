using Inventory.Models.Simulation;

namespace Inventory.Models.Estimation;

/// <summary>A (Q,R) policy whose reorder point is the AR(1) forecast of lead-time demand plus a fixed safety stock.</summary>
public sealed class ForecastPolicy : Policy
{
    private readonly double batch;
    private readonly double mean;
    private readonly double level;
    private readonly double response;

    /// <summary>For demand that comes once a period. With no correlation it is the ordinary fixed reorder point.</summary>
    public ForecastPolicy(double orderQuantity, DemandParameters demand, int leadTime, double safetyStock)
    {
        (batch, mean) = (Require.Positive(orderQuantity, "The order quantity"), demand.Mean);
        level = demand.Over(leadTime).Mean + Require.Finite(safetyStock, "The safety stock");
        response = demand.Correlation * (1 - Math.Pow(demand.Correlation, leadTime)) / (1 - demand.Correlation);
    }

    /// <summary>The reorder point after a period with this demand.</summary>
    public double ReorderPoint(double lastDemand) => level + (response * (lastDemand - mean));

    /// <inheritdoc/>
    public override double Order(StockState state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return WholeBatches(state.Position, ReorderPoint(state.LastDemand), batch);
    }

    internal override double OrdersIn(double quantity) => Math.Round(quantity / batch);
}
