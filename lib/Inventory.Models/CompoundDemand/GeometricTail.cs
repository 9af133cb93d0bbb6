using Inventory.Models.Numerics;

namespace Inventory.Models.CompoundDemand;

/// <summary>
/// The high counts of customers that only a supplier's exponential wait allows. Each is a fixed share as likely as
/// the one before.
/// </summary>
/// <param name="Start">The least of these counts.</param>
/// <param name="Decay">The fall of the logarithm of the chance, from one count to the next.</param>
/// <param name="AtRandom">P(N ≥ Start), looking back from a random instant.</param>
/// <param name="AtArrival">The same, looking back from a customer's arrival.</param>
internal sealed record GeometricTail(int Start, double Decay, double AtRandom, double AtArrival)
{
    /// <summary>P(N = n | N ≥ n).</summary>
    public double Hazard => -Elementary.Expm1(-Decay);

    /// <summary>E[N − n | N ≥ n].</summary>
    public double MeanExcess => 1 / Elementary.Expm1(Decay);

    /// <summary>P(N ≥ count | N ≥ Start).</summary>
    public double ShareFrom(double count) => Math.Exp(-Decay * (count - Start));
}
