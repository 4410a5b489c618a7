//! Where a node's values come from: a hypothesis, a column, its source, or its own rule.

use super::{
    Planner, Site, Stop,
    planned::{Context, Missing, Need, PlannedNode, Purpose, Uniform},
};
use crate::{
    engine::{
        Field, NodeKind,
        program::{FormulaRef, Op, Slot, StepKind},
    },
    model::{
        DatePart, Error, Key, Origin, Role,
        declaration::{Body, Constant, Declaration, Formula, Rule, Usage, ValueType},
        in_reform,
    },
    parameters::{ParameterError, Value},
    vocabulary::describe_spans,
};

impl Planner<'_> {
    pub(super) fn in_force(&self, key: Key, context: Context) -> Option<&'static Declaration> {
        let reforms = if context.reformed { &self.request.reforms[..] } else { &[] };
        self.model.node(key).in_force(context.date, reforms)
    }

    pub(super) fn plan_node(&mut self, planned: &mut PlannedNode) -> Result<Slot, Stop> {
        let (key, context) = (planned.key, planned.context);
        let node = self.model.node(key);
        let declaration = self.in_force(key, context);
        if let Some(slot) = self.under_hypothesis(planned).or_else(|| self.set_input(planned)) {
            return Ok(slot);
        }
        // A reform that replaces an input means to replace its column.
        let replaces_input =
            node.input().is_some() && declaration.is_some_and(|it| it.reform().is_some());
        // No column can vouch for the data in the place of a rule.
        let is_rule = matches!(node.usage(), Usage::DataRule { .. });
        let population = self.population_at(context.date).filter(|_| !is_rule);
        let table = population.filter(|_| !replaces_input || key.sum_over.is_some());
        let mut columns: Vec<_> =
            table.iter().flat_map(|&table| self.schemas[table].supplying(key)).collect();
        columns.sort_by_key(|&(_, held)| (held != key, held));
        let source = columns.first().map_or(key.in_own_period(), |column| column.1);
        if source != key {
            planned.kind = NodeKind::TimeVariant;
            let values = self.need(planned, source, Purpose::Plain)?;
            let converted = self.steps.convert(values, source, planned.site());
            return Ok(self.steps.cast(converted, self.column_kind(key), planned.site()));
        }
        if !columns.is_empty() {
            return Ok(self.take_column(planned, &columns));
        }
        if key.sum_over.is_some() {
            return self.derived_sum(planned);
        }
        planned.declaration = declaration;
        match (declaration, node.origin) {
            (Some(declaration), _) => match &declaration.rule {
                Rule::Input(input) => Ok(self.missing_input(planned, input.default)),
                Rule::Formula(formula) => self.formula(planned, declaration, formula),
                Rule::Aggregate(aggregate) => self.aggregate(planned, aggregate),
                Rule::Pivot(pivot) => self.pivot(planned, pivot),
                Rule::Rank(rank) => self.rank(planned, rank),
            },
            (None, Origin::Written(own)) if let Some(value) = own.otherwise() => {
                planned.kind = NodeKind::Otherwise;
                Ok(self.steps.constant(value()))
            }
            (None, Origin::Written(_)) => Ok(self.missing_formula(planned)),
            (None, Origin::Parameter) => Ok(self.parameter(planned)),
            (None, Origin::PersonId) => Ok(self.missing_input(planned, None)),
            (None, Origin::PolicyDate(part)) => {
                planned.kind = NodeKind::PolicyDate;
                Ok(self.steps.constant(Constant::Whole(match part {
                    DatePart::Year => context.date.year().into(),
                    DatePart::Month => context.date.month().into(),
                    DatePart::Day => context.date.day().into(),
                    DatePart::Date => context.date.day_count(),
                })))
            }
        }
    }

    fn under_hypothesis(&mut self, planned: &mut PlannedNode) -> Option<Slot> {
        let at = |position: Option<usize>| Some(self.hypotheses[position?]);
        let hypothesis = std::iter::successors(at(planned.context.hypothesis), |it| at(it.outer))
            .find(|it| it.changed.in_own_period() == planned.key.in_own_period())?;
        planned.kind = NodeKind::Hypothesis;
        let source = hypothesis.source.map(|it| Need { planned: it, purpose: Purpose::Plain });
        planned.needs.extend(source);
        Some(self.steps.convert(hypothesis.values, hypothesis.changed, planned.site()))
    }

    pub(super) fn column_kind(&self, key: Key) -> StepKind {
        Field::type_of(self.model, key).map_or(StepKind::Other, StepKind::from)
    }

    /// Takes the first of a node's columns. The others, in other periods, must agree with it.
    fn take_column(&mut self, planned: &mut PlannedNode, columns: &[(usize, Key)]) -> Slot {
        let (model, key, site) = (self.model, planned.key, planned.site());
        let is_input = model.node(key).input().is_some() && key.sum_over.is_none();
        planned.kind =
            if is_input || key == Key::P_ID { NodeKind::Input } else { NodeKind::StandIn };

        let mut slots = Vec::new();
        for &(position, held) in columns {
            let (name, meanings) = &self.schemas[site.population].columns[position];
            if meanings.len() > 1 {
                planned.missing = Some(Missing::Other(model.ambiguity(name, meanings).to_string()));
            }
            let (kind, site) = (self.column_kind(held), Site { about: held, ..site });
            let column = self.steps.add(Op::Column(position), Vec::new(), kind, site);
            let field = Field::new(model, held, None, self.request.currency_name());
            // `p_id` is checked where it is mapped to its rows.
            if let Some(bounds) =
                field.and_then(|it| it.bounds(is_input)).filter(|_| key != Key::P_ID)
            {
                planned.checks.push(self.steps.add(
                    Op::Within(bounds),
                    vec![column],
                    StepKind::Other,
                    site,
                ));
            }
            slots.push(column);
            planned.columns.push(position);
        }
        let own = slots[0];
        for (&(_, held), &other) in columns.iter().zip(&slots).skip(1) {
            let compared = [own, self.steps.convert(other, held, site), other];
            let compared = compared.map(|it| self.steps.cast(it, StepKind::Float, site));
            planned.checks.push(self.steps.add(
                Op::Agree(held),
                compared.into(),
                StepKind::Other,
                site,
            ));
        }
        if model.role(key) == Role::Pointer {
            planned.checks.push(self.pointer_links(own, site));
        }
        if let Some(group) = model.group_of(key) {
            planned.uniform.push(Uniform { values: own, of: key, group, taker: None });
        }
        own
    }

    /// A step for values that nobody has.
    pub(super) fn absent(&mut self, planned: &mut PlannedNode, missing: Option<Missing>) -> Slot {
        planned.missing = missing;
        let kind = self.model.column_type(planned.key).map_or(StepKind::Other, |it| it.1.into());
        self.steps.add(Op::Absent(self.planned.len()), Vec::new(), kind, planned.site())
    }

    fn missing_input(
        &mut self,
        planned: &mut PlannedNode,
        default: Option<fn() -> Constant>,
    ) -> Slot {
        planned.kind = NodeKind::Input;
        match (default, self.population_at(planned.context.date)) {
            _ if self.schemas.is_empty() => self.assumed(planned),
            // A default fills a gap in a table. It does not make up a whole table.
            (Some(default), Some(_)) => {
                planned.kind = NodeKind::Default;
                self.steps.constant(default())
            }
            _ => self.absent(planned, Some(Missing::Column)),
        }
    }

    /// An input in a plan without data: one step, under whatever hypothesis it is read.
    fn assumed(&mut self, planned: &mut PlannedNode) -> Slot {
        let same = |it: &&PlannedNode| {
            (it.key, it.kind) == (planned.key, planned.kind)
                && (it.context.date == planned.context.date || self.request.steady)
        };
        match self.planned.iter().find(same) {
            Some(known) => known.slot,
            None => self.absent(planned, None),
        }
    }

    fn missing_formula(&mut self, planned: &mut PlannedNode) -> Slot {
        let node = self.model.node(planned.key);
        let mut declarations: Vec<_> = node.declarations().collect();
        declarations.sort_by_key(|it| it.reform());
        let spans = declarations.chunk_by(|a, b| a.reform() == b.reform()).map(|formulas| {
            let spans: Vec<_> = formulas.iter().map(|it| it.span()).collect();
            let (reform, place) = (in_reform(formulas[0].reform()), formulas[0].place());
            format!("{}{reform} ({place})", describe_spans(&spans))
        });
        let text = format!(
            "`{}` has no formula on {}; it has one {}",
            node.name,
            planned.context.date,
            spans.collect::<Vec<_>>().join(" and "),
        );
        self.absent(planned, Some(Missing::Law(text)))
    }

    fn parameter(&mut self, planned: &mut PlannedNode) -> Slot {
        planned.kind = NodeKind::Parameter;
        let (request, Context { date, reformed, .. }) = (self.request, planned.context);
        let catalog = if reformed { &request.catalog } else { &self.model.catalog };
        let is_whole = self
            .model
            .column_type(planned.key)
            .is_some_and(|it| matches!(it.1, ValueType::Whole | ValueType::Date));
        match catalog.value(&self.model.node(planned.key).name, date, request.currency) {
            Ok(value @ Value::Number(number)) => {
                let whole = value.whole().filter(|_| is_whole);
                self.steps.constant(whole.map_or(Constant::Float(number), Constant::Whole))
            }
            Ok(Value::Flag(flag)) => self.steps.constant(Constant::Flag(flag)),
            Ok(Value::Step(rule)) if !request.rounding => {
                self.steps.parameter(Value::Step(rule.off()))
            }
            Ok(table) => self.steps.parameter(table),
            Err(error @ ParameterError::NotInForce { .. }) => {
                self.absent(planned, Some(Missing::Law(error.to_string())))
            }
            Err(error) => self.absent(planned, Some(Missing::Other(error.to_string()))),
        }
    }

    fn formula(
        &mut self,
        planned: &mut PlannedNode,
        declaration: &'static Declaration,
        formula: &'static Formula,
    ) -> Result<Slot, Stop> {
        if self.recurs_without_end(planned) {
            return Ok(self.missing_input(planned, None));
        }
        let site = planned.site();
        // Data without pensioners then needs none of the columns and parameters of a pension.
        if let Some(condition) = formula.when.map(|it| self.model.resolve(&it))
            && let slot = self.planned[self.read(condition, planned.context)?].slot
            && self.steps[slot].constant() == Some(Constant::Flag(false))
        {
            self.need(planned, condition, Purpose::Keyword("when"))?;
            return Ok(self.steps.zero(declaration.value_type.into()));
        }
        let mut taken = Vec::with_capacity(formula.arguments.len() + 1);
        for argument in formula.arguments {
            let key = self.model.resolve(&argument.node);
            let slot = self.argument(planned, key, argument.views)?;
            taken.push((key, slot, StepKind::from(argument.taken_as), argument.views.is_empty()));
        }
        if let Some(condition) = &formula.when {
            let key = self.model.resolve(condition);
            taken.push((
                key,
                self.need(planned, key, Purpose::Keyword("when"))?,
                StepKind::Flag,
                true,
            ));
        }

        let group = self.model.group_of(planned.key);
        let is_moved = taken.iter().any(|it| !self.steps[it.1].movers.is_empty());
        let is_by_rows = matches!(formula.body, Body::Rows(_));
        let mut arguments = Vec::with_capacity(taken.len());
        let keys: Vec<Key> = taken.iter().map(|it| it.0).collect();
        for (key, values, kind, is_plain) in taken {
            if let Some(group) =
                group.filter(|&own| !is_plain || self.model.group_of(key) != Some(own))
            {
                planned.uniform.push(Uniform { values, of: key, group, taker: Some(planned.key) });
            }
            let site = Site { about: key, ..site };
            let mut slot = self.steps.cast(values, kind, site);
            if let (Some(Constant::Float(number)), None) =
                (self.steps[values].constant(), self.steps[slot].constant())
            {
                return Err(Stop::Failed(Error::Request(format!(
                    "`{}` is {number}, but `{}` ({}) takes it as a whole number; give it a whole \
                     value, or take it as `f64`",
                    self.model.name(key),
                    declaration.name,
                    declaration.place(),
                ))));
            }
            if is_moved {
                slot = self.steps.unrounded(slot);
            }
            arguments.push(if is_by_rows { slot } else { self.steps.broadcast(slot, site) });
        }
        let body = FormulaRef(declaration);
        let op = if is_by_rows { Op::Body(body) } else { Op::ColumnBody(body) };
        let slot = match self.known_ids(formula.body, &keys, &arguments, site) {
            Some(ids) => ids,
            None => self.steps.add(op, arguments, declaration.value_type.into(), site),
        };
        let is_id = self.model.role(planned.key) != Role::Plain;
        Ok(if is_id { self.steps.unmoved(slot) } else { slot })
    }

    /// Whether a node has come back to itself through a shift, and nothing further on, neither a
    /// table nor another formula, can end that. The node must then come from the data.
    fn recurs_without_end(&self, planned: &PlannedNode) -> bool {
        let (key, Context { date, hypothesis, .. }) = (planned.key, planned.context);
        if date == self.request.date {
            return false;
        }
        let is_again = |it: &(Key, Context)| it.0 == key && it.1.date != date;
        let Some(start) = self.waiting.iter().rposition(is_again) else { return false };
        let before = self.waiting[start].1;
        let on_loop =
            self.waiting[start..].iter().flat_map(|it| self.model.node(it.0).declarations());
        let changes = on_loop.flat_map(|it| [it.span().0.previous_day(), it.span().1.next_day()]);
        // A formula that changed since the last turn may have ended the loop already.
        let is_further = |other, than| if date < before.date { other < than } else { other > than };
        before.hypothesis == hypothesis
            && !changes.flatten().any(|change| is_further(change, before.date))
            && !self.schemas.iter().any(|source| is_further(self.request.start(source), date))
    }
}
