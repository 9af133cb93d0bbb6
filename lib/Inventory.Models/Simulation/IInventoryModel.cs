namespace Inventory.Models.Simulation;

/// <summary>
/// The one way through every model: optimise or evaluate by formula, and then simulate the result to check it.
/// </summary>
/// <typeparam name="TResult">The model's own result, which also has its service measures.</typeparam>
public interface IInventoryModel<out TResult>
    where TResult : IPolicyResult
{
    /// <summary>The best policy of the model's family.</summary>
    TResult Optimize();

    /// <summary>The long-run averages of a policy of the model's family.</summary>
    TResult Evaluate(Policy policy);

    /// <summary>
    /// The item under the result's policy and this model's assumptions, for <see cref="Simulator.Run(Scenario)"/>.
    /// The result may come from another model.
    /// </summary>
    Scenario Scenario(IPolicyResult result, ulong seed);
}
