//! Aggregates, derived sums, pivots and ranks.

use std::any::type_name_of_val;

use super::{
    Planner, Site, Stop,
    planned::{Missing, PlannedNode, Purpose},
};
use crate::{
    engine::{
        NodeKind,
        ids::link,
        program::{Members, Op, Order, Slot, StepKind},
    },
    model::{
        Key, Role,
        declaration::{
            Aggregate, Body, Constant, IdsFrom, NodeRef, Operation, Peers, Pivot, Rank, ValueType,
        },
    },
    vocabulary::Unit,
};

/// A group's links and its ids.
pub(super) type Grouping = [Slot; 2];

impl Planner<'_> {
    pub(super) fn pointer_links(&mut self, pointers: Slot, site: Site) -> Slot {
        let pointers = self.steps.unmoved(pointers);
        let pointers = self.steps.broadcast(pointers, site);
        let [p_id, persons] = self.persons(site.population);
        self.steps.add(Op::Pointers, vec![pointers, p_id, persons], StepKind::Links, site)
    }

    pub(super) fn grouping_by(&mut self, ids: Slot, site: Site) -> Grouping {
        let ids = self.steps.unmoved(ids);
        let ids = self.steps.broadcast(ids, site);
        [self.steps.add(Op::Groups, vec![ids], StepKind::Links, site), ids]
    }

    /// A group's ids as a step of the engine's own, if its function does nothing else.
    ///
    /// Such a step needs only a person's relatives, whereas a function may look at everybody.
    pub(super) fn known_ids(
        &mut self,
        body: Body,
        keys: &[Key],
        arguments: &[Slot],
        site: Site,
    ) -> Option<Slot> {
        match body {
            Body::GroupIds(_, IdsFrom::Linked(function)) if function == type_name_of_val(&link) => {
                let mut taken = vec![self.persons(site.population)[0]];
                if arguments[0] != taken[0] {
                    return None;
                }
                for (&about, &pointers) in keys.iter().zip(arguments).skip(1) {
                    taken.push(self.pointer_links(pointers, Site { about, ..site }));
                }
                Some(self.steps.add(Op::Connect, taken, StepKind::Whole, site))
            }
            // Other numbers would still need the check that none is negative.
            Body::GroupIds(_, IdsFrom::Copied) if self.model.role(keys[0]) == Role::Id => {
                let is_checked = matches!(
                    self.steps.program.uncopied(arguments[0]).op,
                    Op::Connect | Op::Column(_)
                );
                is_checked.then(|| self.steps.copy(arguments[0], site))
            }
            _ => None,
        }
    }

    fn grouping(&mut self, planned: &mut PlannedNode, group: u16) -> Result<Grouping, Stop> {
        let Some(id) = self.model.group_id(group) else {
            let user = format!("`{}`", self.model.name(planned.key));
            let missing = Missing::Other(self.model.lacks_id(group, &user));
            return Ok([self.absent(planned, Some(missing)); 2]);
        };
        let ids = self.need(planned, id, Purpose::Keyword("group"))?;
        Ok(self.grouping_by(ids, Site { about: id, ..planned.site() }))
    }

    /// The group in the node's name.
    fn own_grouping(&mut self, planned: &mut PlannedNode) -> Result<Grouping, Stop> {
        let Some(group) = self.model.group_of(planned.key) else {
            let text = format!("the aggregate `{}` names no group", self.model.name(planned.key));
            return Ok([self.absent(planned, Some(Missing::Other(text))); 2]);
        };
        self.grouping(planned, group)
    }

    /// The links of a pointer that the node names after `keyword`.
    fn pointer(
        &mut self,
        planned: &mut PlannedNode,
        pointer: &NodeRef,
        keyword: &'static str,
    ) -> Result<Slot, Stop> {
        let about = self.model.resolve(pointer);
        let pointers = self.need(planned, about, Purpose::Keyword(keyword))?;
        Ok(self.pointer_links(pointers, Site { about, ..planned.site() }))
    }

    fn need_if(
        &self,
        planned: &mut PlannedNode,
        key: Option<Key>,
        purpose: Purpose,
    ) -> Result<Option<Slot>, Stop> {
        key.map(|key| self.need(planned, key, purpose)).transpose()
    }

    pub(super) fn derived_sum(&mut self, planned: &mut PlannedNode) -> Result<Slot, Stop> {
        planned.kind = NodeKind::Aggregate;
        let of = self.need(planned, Key::written(planned.key.node), Purpose::Plain)?;
        let [links, _] = self.own_grouping(planned)?;
        let totals = match self.steps[of].kind {
            StepKind::Flag => self.reduce(planned, Operation::Count, links, None, Some(of)),
            _ => self.reduce(planned, Operation::Sum, links, Some(of), None),
        };
        Ok(self.steps.gather(totals, links, None, planned.site()))
    }

    pub(super) fn aggregate(
        &mut self,
        planned: &mut PlannedNode,
        it: &Aggregate,
    ) -> Result<Slot, Stop> {
        planned.kind = NodeKind::Aggregate;
        let model = self.model;
        let [column, condition] = [it.of, it.when].map(|it| Some(model.resolve(&it?)));
        let of = self.need_if(planned, column, Purpose::Plain)?;
        let mut when = self.need_if(planned, condition, Purpose::Keyword("when"))?;
        let peers = match &it.by {
            Some(by) => {
                [self.pointer(planned, by, "by")?, self.persons(planned.context.population)[0]]
            }
            None => self.own_grouping(planned)?,
        };
        // Over nobody, the zero of other aggregates would be 1 January 1970.
        let has_days = model.column_type(planned.key).is_some_and(|it| it.1 == ValueType::Date);
        if let Some(of) = of.filter(|_| it.operation == Operation::Only || has_days) {
            return Ok(self.only(
                planned,
                it.operation,
                peers,
                of,
                condition.zip(when),
                it.default,
            ));
        }
        if let Some(inner) = model.inner_group(it, model.group_of(planned.key)) {
            let inner = self.grouping(planned, inner)?;
            when = Some(self.once_for_each(planned, inner, peers, when));
        }
        let result = self.reduce(planned, it.operation, peers[0], of, when);
        Ok(self.on_each_member(result, peers[0], planned.site()))
    }

    /// A group's aggregate on each member. One onto the person pointed to is in its row already.
    fn on_each_member(&mut self, result: Slot, links: Slot, site: Site) -> Slot {
        match self.steps[links].op {
            Op::Pointers => result,
            _ => self.steps.gather(result, links, None, site),
        }
    }

    /// The value of the one person who takes part, or the earliest or latest day of those who do.
    fn only(
        &mut self,
        planned: &mut PlannedNode,
        operation: Operation,
        [links, ids]: Grouping,
        of: Slot,
        condition: Option<(Key, Slot)>,
        default: Option<fn() -> Constant>,
    ) -> Slot {
        let (site, kind) = (planned.site(), self.kind_of(planned));
        let (condition, when) = condition.unzip();
        // The greatest of one value is that value.
        let (operation, takes_several) = match operation {
            Operation::Only if kind == StepKind::Flag => (Operation::Any, false),
            Operation::Only => (Operation::Max, false),
            extreme => (extreme, true),
        };
        let value = self.reduce(planned, operation, links, Some(of), when);
        let counted = [links].into_iter().chain(when.map(|it| self.steps.broadcast(it, site)));
        let count =
            self.steps.add(Op::Reduce(Operation::Count), counted.collect(), StepKind::Whole, site);
        let mut arguments =
            Vec::from([count, value].map(|it| self.on_each_member(it, links, site)));
        arguments.push(ids);
        arguments.extend(default.map(|default| self.steps.constant(default())));
        let (link, is_pointer) = (self.steps[links].about, self.steps[links].op == Op::Pointers);
        self.steps.add(
            Op::Only(Members { link, is_pointer, when: condition, takes_several }),
            arguments,
            kind,
            site,
        )
    }

    pub(super) fn pivot(&mut self, planned: &mut PlannedNode, pivot: &Pivot) -> Result<Slot, Stop> {
        planned.kind = NodeKind::Pivot;
        let (of, via) = (self.model.resolve(&pivot.of), self.model.resolve(&pivot.via));
        let (site, kind) = (planned.site(), self.kind_of(planned));
        let values = self.need(planned, of, Purpose::Plain)?;
        let carries = self.need(planned, via, Purpose::Keyword("via"))?;
        if let Some(group) = self.model.group_of(of) {
            let [links, ids] = self.grouping(planned, group)?;
            let site = Site { about: via, ..site };
            let arguments = vec![self.steps.broadcast(carries, site), links, ids];
            let check = self.steps.add(Op::Carriers(planned.key), arguments, StepKind::Other, site);
            planned.checks.push(check);
        }
        if self.model.group_of(planned.key).is_none() {
            let values = self.steps.cast(values, kind, site);
            let (op, arguments) = match pivot.default {
                Some(other) => (Op::Choose, vec![carries, values, self.steps.constant(other())]),
                None => (Op::Masked, vec![values, carries]),
            };
            return Ok(self.steps.add(op, arguments, kind, site));
        }
        let target = self.own_grouping(planned)?;
        let value_type = self.model.column_type(planned.key).map(|it| it.1);
        if !matches!(value_type, Some(ValueType::Float | ValueType::Whole)) {
            return Ok(self.only(
                planned,
                Operation::Only,
                target,
                values,
                Some((via, carries)),
                pivot.default,
            ));
        }
        let totals = self.reduce(planned, Operation::Sum, target[0], Some(values), Some(carries));
        Ok(self.steps.gather(totals, target[0], None, site))
    }

    pub(super) fn rank(&mut self, planned: &mut PlannedNode, rank: &Rank) -> Result<Slot, Stop> {
        planned.kind = NodeKind::Rank;
        let (model, site) = (self.model, planned.site());
        let by = model.resolve(&rank.by);
        let mut keys = self.need(planned, by, Purpose::Keyword("by"))?;
        let condition = rank.when.map(|it| model.resolve(&it));
        let when = self.need_if(planned, condition, Purpose::Keyword("when"))?;
        let links = match (&rank.within, model.group_of_peers(rank)) {
            (Peers::Pointer(pointer), _) => self.pointer(planned, pointer, "within")?,
            (_, Some(group)) => self.grouping(planned, group)?[0],
            (_, None) => unreachable!("a model has all the groups that its crates register"),
        };
        if self.steps[keys].kind == StepKind::Flag {
            keys = self.steps.cast(keys, StepKind::Whole, site);
        }
        let [p_id, _] = self.persons(site.population);
        let columns = [keys, p_id].into_iter().chain(when).map(|it| self.steps.broadcast(it, site));
        let arguments = [links].into_iter().chain(columns).collect();
        let unit = model.column_type(by).map_or(Unit::ONE, |it| it.0);
        let op = Op::Rank(Order { is_descending: rank.is_descending, unit });
        let ranks = self.steps.add(op, arguments, StepKind::Whole, site);
        planned.reduction = Some(ranks);
        Ok(ranks)
    }

    fn kind_of(&self, planned: &PlannedNode) -> StepKind {
        self.model.column_type(planned.key).map_or(StepKind::Other, |it| it.1.into())
    }

    /// The aggregate, in the row that the links lead to.
    fn reduce(
        &mut self,
        planned: &mut PlannedNode,
        operation: Operation,
        links: Slot,
        of: Option<Slot>,
        when: Option<Slot>,
    ) -> Slot {
        let (site, own) = (planned.site(), self.kind_of(planned));
        let kind = match operation {
            Operation::Any | Operation::All => StepKind::Flag,
            Operation::Mean => StepKind::Float,
            Operation::Count => StepKind::Whole,
            _ if own == StepKind::Flag => StepKind::Whole,
            _ => own,
        };
        let of =
            of.filter(|_| operation != Operation::Count).map(|of| self.steps.cast(of, kind, site));
        let mut arguments = vec![links];
        arguments.extend(of.into_iter().chain(when).map(|it| self.steps.broadcast(it, site)));
        let reduction = self.steps.add(Op::Reduce(operation), arguments, kind, site);
        planned.reduction = Some(reduction);
        self.steps.cast(reduction, own, site)
    }
}
