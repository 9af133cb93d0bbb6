namespace Inventory.Models.Simulation;

/// <summary>The prices of what happens in a simulation. Each is 0 unless given.</summary>
/// <param name="Order">Per order.</param>
/// <param name="Holding">Per unit on hand per time.</param>
/// <param name="Shortage">Per unit not met from stock, whether it waits or is lost.</param>
/// <param name="Backorder">Per unit on backorder per time.</param>
/// <param name="Stockout">Per delivery that ends a shortage.</param>
/// <param name="LostSale">Per unit lost, on top of <paramref name="Shortage"/>.</param>
/// <param name="Review">Per periodic review.</param>
/// <param name="Perishing">Per unit that perishes.</param>
public sealed record Costs(
    double Order = 0,
    double Holding = 0,
    double Shortage = 0,
    double Backorder = 0,
    double Stockout = 0,
    double LostSale = 0,
    double Review = 0,
    double Perishing = 0)
{
    internal void Check()
    {
        Require.NonNegative(Order, "The order cost");
        Require.NonNegative(Holding, "The holding cost");
        Require.NonNegative(Shortage, "The shortage cost");
        Require.NonNegative(Backorder, "The backorder cost");
        Require.NonNegative(Stockout, "The stock-out cost");
        Require.NonNegative(LostSale, "The lost-sale cost");
        Require.NonNegative(Review, "The review cost");
        Require.NonNegative(Perishing, "The perishing cost");
    }
}
