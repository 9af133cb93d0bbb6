namespace Inventory.Models.Demand;

/// <summary>All that a model needs to know about demand X at one stock level x.</summary>
/// <param name="Density">f(x).</param>
/// <param name="Cdf">F(x) = P(X ≤ x).</param>
/// <param name="Survival">1 − F(x), accurate where it is tiny.</param>
/// <param name="Loss">S(x) = E(X − x)⁺.</param>
/// <param name="SecondLoss">Θ(x) = E((X − x)⁺)².</param>
/// <param name="Surplus">E(x − X)⁺.</param>
/// <param name="SecondSurplus">E((x − X)⁺)².</param>
internal readonly record struct Losses(
    double Density, double Cdf, double Survival, double Loss, double SecondLoss, double Surplus, double SecondSurplus);

/// <summary>
/// The mass, and the first two moments of |X − x|, on the side of x that faces away from the mean.
/// These are the small numbers; the other side follows from them without cancellation.
/// </summary>
internal readonly record struct Tail(double Density, double Mass, double First, double Second)
{
    /// <summary>From the partial moments m₀, m₁ and m₂ of X over that side (2.4), (2.6).</summary>
    public static Tail FromPartialMoments(double x, double density, double m0, double m1, double m2) =>
        new(density, m0, Math.Abs(m1 - (x * m0)), m2 - (x * ((2 * m1) - (x * m0))));
}
